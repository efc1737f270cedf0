/** Layout of nets as scenes of plain shapes. */
package org.penumbra.drawing;
