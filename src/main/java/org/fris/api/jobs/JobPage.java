package org.fris.api.jobs;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** The body of the list of jobs. */
@Schema(description = "One page of the jobs.")
record JobPage(
    @Schema(description = "The jobs on this page, newest first.") List<JobResponse> jobs,
    @Schema(description = "This page's number, from 0.", example = "0") int page,
    @Schema(description = "The most jobs on a page.", example = "20") int size,
    @Schema(description = "The jobs on all pages.", example = "1") long total) {}
