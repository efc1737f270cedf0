/** Tests of the bundle org.penumbra.ui.text. */
package org.penumbra.ui.text.tests;
