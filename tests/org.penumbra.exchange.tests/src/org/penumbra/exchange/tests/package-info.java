/** Tests of the bundle org.penumbra.exchange. */
package org.penumbra.exchange.tests;
