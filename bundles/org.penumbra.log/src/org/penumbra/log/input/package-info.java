/** The bytes of a log: unpacking, decoding, progress and limits. */
package org.penumbra.log.input;
