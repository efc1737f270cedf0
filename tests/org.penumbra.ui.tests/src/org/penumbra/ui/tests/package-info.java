/** Tests of the bundle org.penumbra.ui. */
package org.penumbra.ui.tests;
