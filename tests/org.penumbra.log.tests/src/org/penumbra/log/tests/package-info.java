/** Tests of the bundle org.penumbra.log. */
package org.penumbra.log.tests;
