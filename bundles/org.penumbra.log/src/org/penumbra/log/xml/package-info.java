/** The readers of XES and MXML. */
package org.penumbra.log.xml;
