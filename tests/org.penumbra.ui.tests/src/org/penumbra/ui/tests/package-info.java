/**
 * Tests in a real workbench. They run beside the UI thread, and use the real mouse and keyboard.
 */
package org.penumbra.ui.tests;
