/** Event logs as counted variants, and their readers. */
package org.penumbra.log;
