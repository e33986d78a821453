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
      entry Borrow (Value : access Integer);  --!
      entry Fetch (Value : out Integer := 0);  --!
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
      procedure Close (Force : Boolean := Is_Open);  --!
   private
      Flag : Boolean := False;
   end Gate;
   Door : Gate;

   procedure Inspect (Fixed : Gate; Held : Server) is
      procedure Force renames Fixed.Open;  --!
   begin
      Fixed.Open;  --!
      Fixed.Pass;  --!
      Held.Ping;
      Held.Secret;  --!
      Total := Boolean'Pos (Fixed.Flag);  --!
   end Inspect;
   procedure Change (Any : in out Gate) is null;

   task body Server is
      Twin : Server;  --!
      Next : access Server;
      Alike : access Any_Server;
      procedure Inner is
      begin
         accept Ping;  --!
         Total := Ping'Count;  --!
      end Inner;
   begin
      Total := Ping'Count + Level (1)'Count + Server.Ping'Count;
      Total := Other.Ping'Count;  --!
      Total := Level'Count;  --!
      Who := Ping'Caller;  --!
      accept Level;  --!
      accept Ping (1);  --!
      accept Level (True);  --!
      accept Put (Number : Integer);  --!
      accept Put (Value : in out Integer);  --!
      accept Open;  --!
      accept Ping do
         Who := Ping'Caller;
         accept Ping;  --!
         requeue Put;  --!
         requeue Plain;  --!
         requeue Level;  --!
         requeue Level (2) with abort;
         requeue Door.Pass;
         return 1;  --!
      end Ping;
      accept Put (Value : Integer) do
         Value := 1;  --!
         declare
            Local : Gate;
         begin
            requeue Local.Pass;  --!
            requeue Put_Small;  --!
            requeue Door.Open;  --!
            requeue Door.Wait;
         end;
      end Put;
      requeue Ping;  --!
      select
         accept Ping;
      or
         delay 1.0;
      or
         delay until Now;  --!
      end select;
      select
         accept Ping;
      or
         delay until Tick;
      or
         delay until Now;  --!
      end select;
      select
         when Total => accept Ping;  --!
      or
         terminate;
      end select;
      select
         delay 1.0;
      then abort
         accept Ping;  --!
      end select;
   end Server;

   protected body Gate is
      entry Pass when Flag and Pass'Count > 1 is
         Local : Any_Server;
      begin
         Who := Pass'Caller;
         accept Ping;  --!
         requeue Local.Ping;  --!
         requeue Other.Ping;
      end Pass;
      entry Row (for Side in False .. True) (Value : Integer) when Side is  --!
      begin
         Side := True;  --!
      end Row;
      entry Wait (Value : Integer) when Value > 0 is  --!
      begin
         requeue Row (True);
      end Wait;
      entry Extra when True is  --!
      begin
         null;
      end Extra;
      procedure Open is
         Twin : Gate;  --!
      begin
         Change (Gate);
         requeue Pass;  --!
      end Open;
      procedure Close (Force : Boolean := Is_Open) is null;
      function Is_Open return Boolean is
      begin
         Flag := True;  --!
         Open;  --!
         Gate.Open;  --!
         Change (Gate);  --!
         Door.Open;
         return Flag;
      end Is_Open;
   end Gate;

   procedure Hurry with Nonblocking is
   begin
      delay 1.0;  --!
      Door.Pass;  --!
      Door.Open;
   end Hurry;

   procedure Renamed renames Other.Ping;
begin
   Total := Other.Ping'Count;  --!
   accept Ping;  --!
   delay 1;  --!
   delay Now;  --!
   delay until 1.0;  --!
   abort Other, Door;  --!
   abort Server;  --!
   Server.Ping;  --!
   Other.Level;  --!
   select
      Plain;  --!
   else
      null;
   end select;
   select
      Door.Open;  --!
   then abort
      null;
   end select;
   select
      Renamed;
   or
      delay 1.0;
   end select;
end Tasking;
