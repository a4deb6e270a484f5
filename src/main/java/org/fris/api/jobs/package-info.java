/** The routes of sweeps and jobs, and their results as JSON, CSV and SVG. */
@NullMarked
package org.fris.api.jobs;

import org.jspecify.annotations.NullMarked;
