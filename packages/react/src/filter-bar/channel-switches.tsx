import { useStore } from 'zustand';
import { Checkbox } from '../controls/checkbox';
import { useUi } from '../state/provider';
import { toggled } from '../state/toggled';
import { entryColor } from '../theme/entry-color';

/** A switch for each channel that the log has seen. It lists them afresh whenever its parent renders. */
export function ChannelSwitches() {
  const { query, log } = useUi().log;
  const { mutedChannels } = useStore(query);
  return (
    <>
      {log.channels.size === 0 && <span className="tilde-muted">No channels yet</span>}
      {[...log.channels].sort().map(([channel, color]) => (
        <label
          key={channel}
          className="tilde-row"
          style={{ color: entryColor({ level: 'info', channel, color }) }}
        >
          <Checkbox
            checked={!mutedChannels.includes(channel)}
            onChange={() => query.setState({ mutedChannels: toggled(mutedChannels, channel) })}
          />
          {channel}
        </label>
      ))}
    </>
  );
}
