/** The editor services over the Language Server Protocol. */
package org.penumbra.text.lsp;
