/** Tests of the bundle org.penumbra.refine. */
package org.penumbra.refine.tests;
