/** A service that configures fluid reconfigurable intelligent surfaces. */
@NullMarked
package org.fris;

import org.jspecify.annotations.NullMarked;
