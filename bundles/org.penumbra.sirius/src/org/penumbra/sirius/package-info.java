/** The Sirius viewpoint and its services. */
package org.penumbra.sirius;
