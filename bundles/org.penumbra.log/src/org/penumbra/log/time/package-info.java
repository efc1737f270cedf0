/** Timestamps as people and programs write them. */
package org.penumbra.log.time;
