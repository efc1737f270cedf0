/** The readers of CSV and xlsx, and what tells their columns. */
package org.penumbra.log.table;
