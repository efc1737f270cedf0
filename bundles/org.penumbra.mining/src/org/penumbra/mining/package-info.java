/** Discovery of causal graphs and hybrid nets. */
package org.penumbra.mining;
