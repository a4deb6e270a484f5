/** Channels from a scenario's geometry or from ray-traced paths. */
@NullMarked
package org.fris.channel;

import org.jspecify.annotations.NullMarked;
