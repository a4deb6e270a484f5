/** Who gets a worker and memory, and how much a request may ask for. */
@NullMarked
package org.fris.api.admission;

import org.jspecify.annotations.NullMarked;
