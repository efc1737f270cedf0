/** Nets in the file formats of other tools. */
package org.penumbra.exchange;
