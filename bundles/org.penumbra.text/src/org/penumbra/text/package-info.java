/** The text form of nets. */
package org.penumbra.text;
