/** Tests of the bundle org.penumbra.sirius. */
package org.penumbra.sirius.tests;
