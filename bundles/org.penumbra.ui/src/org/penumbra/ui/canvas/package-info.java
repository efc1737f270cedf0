/** Paints the scenes of the drawing bundle on SWT, with zoom and pan. */
package org.penumbra.ui.canvas;
