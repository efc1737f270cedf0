/** How a log fits a net: replay, place scores, alignments and precision. */
package org.penumbra.conformance;
