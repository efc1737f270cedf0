/** The text editor for {@code .hpn}, on the same services as the language server. */
package org.penumbra.ui.text;
