--  RM D.1(8): the priority of a main subprogram.
package Tuning is
   Level : Integer := 1;
end Tuning;

with Tuning;
procedure Steady with Priority => 1 is begin null; end Steady;

with Tuning;
procedure Shaky
is begin null; end Shaky;
