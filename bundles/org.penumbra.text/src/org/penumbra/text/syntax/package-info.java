/** The Xtext grammar and what reads it: values, names, errors and the EMF resource. */
package org.penumbra.text.syntax;
