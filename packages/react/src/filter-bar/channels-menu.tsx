import { useStore } from 'zustand';
import { Checkbox } from '../controls/checkbox';
import { Menu } from '../controls/menu';
import { useUi } from '../state/provider';
import { toggled } from '../state/toggled';
import { entryColor } from '../theme/entry-color';

/** A switch for each channel that the log has seen. It lists them afresh whenever its parent renders. */
export function ChannelsMenu() {
  const { query, log } = useUi().log;
  const { mutedChannels } = useStore(query);
  return (
    <Menu label="Channels" arrow>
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
    </Menu>
  );
}
