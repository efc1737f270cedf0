/** Nets as arrays of numbers, and the searches on them. Shared with the miner, and no API. */
package org.penumbra.conformance.plain;
