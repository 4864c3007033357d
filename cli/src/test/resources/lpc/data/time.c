#include "show.h"

// The local zone is unknown, so local times are made from text.
int at(string text) { return strptime("%Y-%m-%d %H:%M:%S", text); }
string parsed(string format, string text) { return strftime("%F %T", strptime(format, text)); }

void main() {
  int moment = at("2021-01-03 07:08:09");
  int before = perf_counter_ns();

  SHOW(({ time() > 1700000000, abs(real_time() - time()) < 60, abs(time_ns() / 1000000000 - time()) < 60 }));
  SHOW(({ perf_counter_ns() >= before, uptime() >= 0, strlen(ctime()) }));
  SHOW(ctime(moment));
  SHOW(ctime(1 << 40));
  SHOW(localtime(moment)[0..7]);
  SHOW(sizeof(localtime(moment)));
  SHOW(localtime(1 << 62));
  SHOW(strftime("%a %A %b %B %c|%C %d %D %e %F %g %G %h %H %I %j %k %l %m %M%n", moment));
  SHOW(strftime("%p %P %r %R %S%t%T %u %U %V %w %W %x %X %y %Y %%", moment));
  SHOW(strftime("%-d %_m %0e %5H %^a %#B %#p %10A %010b %Ey %Od %q é %", moment));
  SHOW(strftime("%I %l %p %U %W %V", at("2018-12-31 12:00:00")));
  SHOW(strftime("%s", moment) == "" + moment);
  SHOW(strftime("%Y", 1 << 62));
  SHOW(parsed("%d/%b/%y %I:%M %p", "5/MARCH/99  12:30 am"));
  SHOW(parsed("%A, %D %r", "Fri, 02/30/04 01:02:03 PM trailing"));
  SHOW(parsed("%Y%m%d%H%M", "202012310559"));
  SHOW(parsed("%Y %j", "2020 60"));
  SHOW(parsed("%C%y-%m", "2105-06"));
  SHOW(parsed("%F %z", "2020-05-06 +01:30"));
  SHOW(strptime("%s", "1600000000"));
  SHOW(strptime("%m", "13"));
  SHOW(strptime("%Y-", "2020/"));

  foreach (string zone in ({ "Europe/Oslo", "Asia/Kolkata", "EST5EDT", "EST", "GMT+3", "IST-5:30", "Nowhere" }))
    write(zone + " " + zonetime(zone, 1593561600) + " " + is_daylight_savings_time(zone, 1593561600) + "\n");
  SHOW(zonetime("UTC", 1 << 60));
}
