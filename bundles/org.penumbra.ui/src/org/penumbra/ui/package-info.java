/** What the editors, views and wizards share. It is not API. */
package org.penumbra.ui;
