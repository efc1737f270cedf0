/** The Sirius viewpoint and its services. It compiles with no class of Sirius. */
package org.penumbra.sirius;
