/** The discovery page of the workbench. */
package org.penumbra.ui.discovery;
