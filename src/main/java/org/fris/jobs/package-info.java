/** Keeps jobs in a database and runs them, chunk by chunk, on whichever replica is free. */
@NullMarked
package org.fris.jobs;

import org.jspecify.annotations.NullMarked;
