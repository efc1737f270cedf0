/** The edits that a modeler makes by hand, and their evidence. */
package org.penumbra.refine;
