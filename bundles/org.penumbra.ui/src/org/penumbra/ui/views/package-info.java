/** The Evidence and Conformance views, for whichever diagram editor is active. */
package org.penumbra.ui.views;
