/** Queries, rules and labels for the hybrid net metamodel. */
package org.penumbra.model;
