/** The discovery page: how to read a log, then sliders with the graph and the net redrawn live. */
package org.penumbra.ui.discovery;
