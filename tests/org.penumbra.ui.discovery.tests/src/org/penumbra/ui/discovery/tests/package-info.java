/** Tests of the bundle org.penumbra.ui.discovery. */
package org.penumbra.ui.discovery.tests;
