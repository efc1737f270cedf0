/** The built-in diagram editor. */
package org.penumbra.ui.editor;
