/** The Eclipse workbench. */
package org.penumbra.ui;
