with Ada.Calendar;
with Ada.Real_Time;
with Ada.Task_Identification;
procedure Tasking is
   Now : Ada.Calendar.Time;
   Tick : Ada.Real_Time.Time;
   Who : Ada.Task_Identification.Task_Id;
   Total : Integer := 0;
   procedure Plain is null;

   task type Server is
      entry Ping;
      entry Put (Value : Integer);
      entry Put_Small (Value : Natural);
      entry Level (1 .. 3);
      entry Borrow (Value : access Integer);  -- error: illegal-tasking 9.5.2(13)
      entry Fetch (Value : out Integer := 0);  -- error: illegal-declaration 6.1(19)
   private
      entry Secret;
   end Server;
   subtype Any_Server is Server;
   Other : Server;

   protected type Gate is
      entry Pass;
      entry Row (Boolean) (Value : Integer);
      entry Wait (Value : Integer);
      procedure Open;
      function Is_Open return Boolean;
      procedure Close (Force : Boolean := Is_Open);  -- warning: illegal-tasking 9.5(7.2)
   private
      Flag : Boolean := False;
   end Gate;
   Door : Gate;

   procedure Inspect (Fixed : Gate; Held : Server) is
      procedure Force renames Fixed.Open;  -- error: not-a-variable 9.5(7.1)
   begin
      Fixed.Open;  -- error: not-a-variable 9.5(7.1)
      Fixed.Pass;  -- error: not-a-variable 9.5(7.1)
      Held.Ping;
      Held.Secret;  -- error: no-such-component 4.1.3(6)
      Total := Boolean'Pos (Fixed.Flag);  -- error: no-such-component 4.1.3(6)
   end Inspect;
   procedure Change (Any : in out Gate) is null;

   task body Server is
      Twin : Server;  -- error: premature-use 8.6(17)
      Next : access Server;
      Alike : access Any_Server;
      procedure Inner is
      begin
         accept Ping;  -- error: illegal-tasking 9.5.2(14)
         Total := Ping'Count;  -- error: illegal-attribute 9.9(4)
      end Inner;
   begin
      Total := Ping'Count + Level (1)'Count + Server.Ping'Count;
      Total := Other.Ping'Count;  -- error: illegal-attribute 9.9(4)
      Total := Level'Count;  -- error: illegal-attribute 9.9(4)
      Who := Ping'Caller;  -- error: illegal-attribute C.7.1(14)
      accept Level;  -- error: no-matching-subprogram 9.5.2(11)
      accept Ping (1);  -- error: no-matching-subprogram 9.5.2(11)
      accept Level (True);  -- error: type-mismatch 8.6(22)
      accept Put (Number : Integer);  -- error: subtypes-do-not-match 6.3.1(18)
      accept Put (Value : in out Integer);  -- error: subtypes-do-not-match 6.3.1(18)
      accept Open;  -- error: no-matching-subprogram 9.5.2(11)
      accept Ping do
         Who := Ping'Caller;
         accept Ping;  -- error: illegal-tasking 9.5.2(15)
         requeue Put;  -- error: illegal-tasking 9.5.4(5)
         requeue Plain;  -- error: illegal-tasking 9.5.4(5.6)
         requeue Level;  -- error: illegal-tasking 9.5.4(3)
         requeue Level (2) with abort;
         requeue Door.Pass;
         return 1;  -- error: illegal-statement 6.5(5)
      end Ping;
      accept Put (Value : Integer) do
         Value := 1;  -- error: not-a-variable 5.2(5)
         declare
            Local : Gate;
         begin
            requeue Local.Pass;  -- error: illegal-tasking 9.5.4(6)
            requeue Put_Small;  -- error: illegal-tasking 9.5.4(5)
            requeue Door.Open;  -- error: illegal-tasking 9.5.4(5.6)
            requeue Door.Wait;
         end;
      end Put;
      requeue Ping;  -- error: illegal-tasking 9.5.4(4)
      select
         accept Ping;
      or
         delay 1.0;
      or
         delay until Now;  -- error: illegal-tasking 9.7.1(13)
      end select;
      select
         accept Ping;
      or
         delay until Tick;
      or
         delay until Now;  -- error: illegal-tasking 9.7.1(13)
      end select;
      select
         when Total => accept Ping;  -- error: type-mismatch 8.6(22)
      or
         terminate;
      end select;
      select
         delay 1.0;
      then abort
         accept Ping;  -- error: illegal-tasking 9.5.2(15)
      end select;
   end Server;

   protected body Gate is
      entry Pass when Flag and Pass'Count > 1 is
         Local : Any_Server;
      begin
         Who := Pass'Caller;
         accept Ping;  -- error: no-matching-subprogram 9.5.2(11)
         requeue Local.Ping;  -- error: illegal-tasking 9.5.4(6)
         requeue Other.Ping;
      end Pass;
      entry Row (for Side in False .. True) (Value : Integer) when Side is  -- error: subtypes-do-not-match 9.5.2(17)
      begin
         Side := True;  -- error: not-a-variable 5.2(5)
      end Row;
      entry Wait (Value : Integer) when Value > 0 is  -- error: illegal-tasking 9.5.2(18)
      begin
         requeue Row (True);
      end Wait;
      entry Extra when True is  -- error: unexpected-body 9.5.2(16)
      begin
         null;
      end Extra;
      procedure Open is
         Twin : Gate;  -- error: premature-use 8.6(17)
      begin
         Change (Gate);
         requeue Pass;  -- error: illegal-tasking 9.5.4(4)
      end Open;
      procedure Close (Force : Boolean := Is_Open) is null;
      function Is_Open return Boolean is
         Opener : access protected procedure := Open'Access;  -- error: not-a-variable 9.5(7.1)
         procedure Unlock renames Open;  -- error: not-a-variable 9.5(7.1)
      begin
         Flag := True;  -- error: not-a-variable 5.2(5)
         Open;  -- error: not-a-variable 9.5(7.1)
         Gate.Open;  -- error: not-a-variable 9.5(7.1)
         Change (Gate);  -- error: not-a-variable 6.4.1(5)
         Door.Open;
         return Flag;
      end Is_Open;
   end Gate;

   procedure Hurry with Nonblocking is
   begin
      delay 1.0;  -- warning: illegal-tasking 9.5(62)
      Door.Pass;  -- warning: illegal-tasking 9.5(62)
      Door.Open;
   end Hurry;

   procedure Renamed renames Other.Ping;
begin
   Total := Other.Ping'Count;  -- error: illegal-attribute 9.9(4)
   accept Ping;  -- error: no-matching-subprogram 9.5.2(11)
   delay 1;  -- error: type-mismatch 8.6(22)
   delay Now;  -- error: type-mismatch 8.6(22)
   delay until 1.0;  -- error: type-mismatch 9.6(6)
   abort Other, Door;  -- error: type-mismatch 8.6(22)
   abort Server;  -- error: wrong-kind-of-name 4.4(8)
   Server.Ping;  -- error: wrong-kind-of-name 4.4(8)
   Other.Level;  -- error: no-matching-call 6.4(8)
   select
      Plain;  -- error: illegal-tasking 9.7.2(3.2)
   else
      null;
   end select;
   select
      Door.Open;  -- error: illegal-tasking 9.7.2(3.2)
   then abort
      null;
   end select;
   select
      Renamed;
   or
      delay 1.0;
   end select;
end Tasking;
