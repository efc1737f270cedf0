/** The text editor of the workbench. */
package org.penumbra.ui.text;
