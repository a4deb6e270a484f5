package org.fris.jobs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A validated request, ready to be stored.
 *
 * @param type the name of the {@link JobType} that runs it
 * @param request what that type is given for each chunk; dropped when the job ends
 * @param outline what is needed to present the result
 * @param firstSteps where each lane starts; a lane ends on reaching {@code steps} or more
 */
public record NewJob(
    String type,
    Payload request,
    String outline,
    long steps,
    List<Long> firstSteps,
    @Nullable String idempotencyKey) {}
