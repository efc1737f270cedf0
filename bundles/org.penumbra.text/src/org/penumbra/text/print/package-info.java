/** Writes nets as text. Nothing here loads Xtext, so that saving a net starts at once. */
package org.penumbra.text.print;
