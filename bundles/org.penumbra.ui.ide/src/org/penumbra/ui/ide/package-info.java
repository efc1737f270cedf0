/** The wizards and perspective of the workbench. */
package org.penumbra.ui.ide;
