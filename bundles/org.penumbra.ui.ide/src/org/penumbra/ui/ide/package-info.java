/** The perspective, the wizards, and the start of the stand-alone workbench. */
package org.penumbra.ui.ide;
