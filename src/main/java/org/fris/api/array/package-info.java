/** Arrays of numbers as users write them, and their way from and to JSON without boxing. */
@NullMarked
package org.fris.api.array;

import org.jspecify.annotations.NullMarked;
