/** What editors offer for the text of a net, apart from any user interface or protocol. */
package org.penumbra.text.editing;
