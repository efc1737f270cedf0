/** Tests of the bundle org.penumbra.text. */
package org.penumbra.text.tests;
