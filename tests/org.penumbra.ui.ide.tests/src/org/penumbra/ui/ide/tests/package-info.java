/** Tests of the bundle org.penumbra.ui.ide. */
package org.penumbra.ui.ide.tests;
