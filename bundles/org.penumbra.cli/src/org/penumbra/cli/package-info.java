/** The command line. */
package org.penumbra.cli;
